// The page loads uPlot from its WebJar. The npm package of the same version only lends its types.
export { default } from "uplot";
