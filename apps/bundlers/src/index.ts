// The build makes an entry of the package from each export.
export { esbuild } from "./esbuild";
export { jest } from "./jest";
export { rollup } from "./rollup";
export { vite } from "./vite";
export { webpack } from "./webpack";
