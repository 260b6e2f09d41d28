import { pathToFileURL } from 'node:url';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import type { Bundle } from '../lambda/page/app-page.ts';

/** The report's style sheets are read as the bundle is built, so that it needs no file beside it. */
const READ_STYLES: Plugin = {
  name: 'read-styles',
  setup: ({ onLoad }) =>
    onLoad({ filter: /output[\\/]report[\\/]style\.ts$/ }, async ({ path }) => ({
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
  plugins: [READ_STYLES],
};

/** The command, the library and the construct, which take their dependencies from npm. */
export async function bundlePackage(entryPoints: Record<string, string>, outdir: string): Promise<void> {
  await build({
    ...FOR_NODE,
    entryPoints,
    outdir,
    target: 'node20',
    packages: 'external',
    chunkNames: '[name]-[hash]',
  });
}

/** A Lambda function with everything in it, so that it runs the version of the SDK that was tested. */
export async function bundleFunction(
  entryPoint: string,
  outdir: string,
  define: Record<string, string> = {},
): Promise<void> {
  await build({
    ...FOR_NODE,
    entryPoints: { index: entryPoint },
    outdir,
    define,
    outExtension: { '.js': '.mjs' },
    target: 'node24',
    mainFields: ['module', 'main'],
    // Names are kept, so that a stack trace can be read without a source map.
    minifyWhitespace: true,
    lineLimit: 500,
    banner: {
      js: "import { createRequire as requireFor } from 'node:module'; const require = requireFor(import.meta.url);",
    },
  });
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
