import { fontFamily, gap, radius, shades, shadow } from './_variables.scss?values';

document.body.style.fontFamily = fontFamily;

const list = document.querySelector('ul') as HTMLElement;
list.style.gap = gap;

for (const [name, { fill, text }] of Object.entries(shades)) {
  const item = list.appendChild(document.createElement('li'));
  item.textContent = `${name}: ${fill}`;
  Object.assign(item.style, { background: fill, color: text, borderRadius: radius, boxShadow: shadow });
}
