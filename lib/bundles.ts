import { pathToFileURL } from 'node:url';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import type { Bundle } from '../lambda/page/app-page.ts';
import manifest from '../package.json' with { type: 'json' };

/** These modules hold plain data, and are run as the bundle is built: the report's style sheets, and the gateway's routes. */
const EVALUATE: Plugin = {
  name: 'evaluate',
  setup: ({ onLoad }) =>
    onLoad({ filter: /(report[\\/]style|stack[\\/]routes)\.ts$/ }, async ({ path }) => ({
      contents: JSON.stringify(await import(pathToFileURL(path).href)),
      loader: 'json',
    })),
};

/** Splitting puts whatever is imported on demand in a file of its own, which isn't even parsed until then. */
const FOR_NODE: BuildOptions = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  minifySyntax: true, // It inlines constants, which a bundle would otherwise turn into variables.
  logLevel: 'warning',
  plugins: [EVALUATE],
};

/** With its dependencies inside, so that it runs the versions that were tested. */
const SELF_CONTAINED: BuildOptions = {
  ...FOR_NODE,
  outExtension: { '.js': '.mjs' },
  mainFields: ['module', 'main'],
  // Names are kept, so that a stack trace can be read without a source map.
  minifyWhitespace: true,
  lineLimit: 500,
  banner: {
    js: "import { createRequire as requireFor } from 'node:module'; const require = requireFor(import.meta.url);",
  },
};

/** The pages' bundles, as JSON, by the name that the code knows each under. */
type Pages = Record<string, string>;

/** The command, the library and the construct, which take their dependencies from npm. */
export async function bundlePackage(entryPoints: Record<string, string>, outdir: string): Promise<void> {
  await build({
    ...FOR_NODE,
    entryPoints,
    outdir,
    target: 'node20',
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    chunkNames: '[name]-[hash]',
  });
}

export async function bundleFunction(entryPoint: string, outdir: string, define: Pages = {}): Promise<void> {
  await build({ ...SELF_CONTAINED, entryPoints: { index: entryPoint }, outdir, define, target: 'node24' });
}

/** SQLite is native code, so it alone comes from npm. */
export async function bundleServer(entryPoints: Record<string, string>, outdir: string, define: Pages): Promise<void> {
  await build({ ...SELF_CONTAINED, entryPoints, outdir, define, target: 'node20', external: ['libsql'] });
}

/** A page's script, and the style sheets that it imports, to go inline. */
export async function bundlePage(entryPoint: string): Promise<Bundle> {
  const { outputFiles } = await build({
    entryPoints: [entryPoint],
    outdir: 'unwritten',
    bundle: true,
    minify: true,
    charset: 'utf8',
    format: 'esm',
    // Guests bring phones of every age.
    target: ['es2020', 'safari15.4', 'chrome100', 'firefox100'],
    loader: { '.csv': 'text' },
    jsx: 'automatic',
    jsxImportSource: 'preact',
    write: false,
  });
  const textOf = (extension: string): string => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return { script: textOf('.js'), style: textOf('.css') };
}
