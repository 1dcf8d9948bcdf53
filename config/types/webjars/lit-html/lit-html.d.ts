// The page loads lit-html from its WebJar. The npm package of the same version only lends its types.
export * from "lit-html";
