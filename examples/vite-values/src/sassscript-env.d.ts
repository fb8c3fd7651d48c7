// Written by sassscript's bundler plug-in. Commit it, so that tsc works before the first build.
/* eslint-disable */

// "src/_variables.scss"
declare module "*/_variables.scss?values" {
  const $brand: "#2563eb";
  const $fontFamily: "\"Segoe UI\", system-ui, sans-serif";
  const $gap: "0.75rem";
  const $radius: "0.375rem";
  const $shadow: "0 1px 2px rgba(37, 99, 235, 0.3), 0 6px 16px rgba(37, 99, 235, 0.2)";
  const $shades: { readonly "lightest": { readonly "fill": "#dee8fc"; readonly "text": "black" }; readonly "light": { readonly "fill": "#92b1f5"; readonly "text": "black" }; readonly "base": { readonly "fill": "#2563eb"; readonly "text": "white" }; readonly "dark": { readonly "fill": "#0e3895"; readonly "text": "white" } };
  export {
    $brand as brand,
    $fontFamily as fontFamily,
    $gap as gap,
    $radius as radius,
    $shadow as shadow,
    $shades as shades,
  };
  const values: {
    readonly "brand": "#2563eb";
    readonly "font-family": "\"Segoe UI\", system-ui, sans-serif";
    readonly "gap": "0.75rem";
    readonly "radius": "0.375rem";
    readonly "shadow": "0 1px 2px rgba(37, 99, 235, 0.3), 0 6px 16px rgba(37, 99, 235, 0.2)";
    readonly "shades": { readonly "lightest": { readonly "fill": "#dee8fc"; readonly "text": "black" }; readonly "light": { readonly "fill": "#92b1f5"; readonly "text": "black" }; readonly "base": { readonly "fill": "#2563eb"; readonly "text": "white" }; readonly "dark": { readonly "fill": "#0e3895"; readonly "text": "white" } };
  };
  export default values;
}
