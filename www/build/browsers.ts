/** The oldest browsers that the page supports. The keys are those of MDN's compatibility data. */
export const BROWSERS = { chrome: "109", firefox: "115", safari: "16.4" };

export const ESBUILD_TARGETS: string[] = Object.entries(BROWSERS).map(([name, version]) => name + version);
