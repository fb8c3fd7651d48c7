// The files other than code that site/build.js lets the page import.

declare module '*.scss?sheet' {
  const sheet: import('sassscript/sheet').Sheet;
  export default sheet;
}

declare module '*.frame.css' {
  const text: string;
  export default text;
}
