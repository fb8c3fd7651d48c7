import sheet from './theme.scss?sheet';

const form = document.querySelector('form');
const style = document.head.appendChild(document.createElement('style'));

function applyTheme() {
  const { primary, radius } = form.elements;
  const theme = sheet.render({ primary: primary.value, 'border-radius': `${radius.value}rem` });
  style.textContent = theme.css;
  // A theme also evaluates expressions, among Bootstrap's variables and functions.
  document.querySelector('output').value = theme.evaluateToCss('color-contrast($primary)');
}

form.addEventListener('input', applyTheme);
applyTheme();
