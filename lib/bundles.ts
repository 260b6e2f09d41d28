import { type BuildOptions, build } from 'esbuild';

/** Splitting puts whatever is imported on demand in a file of its own, which isn't even parsed until then. */
const FOR_NODE: BuildOptions = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  minifySyntax: true, // It inlines constants, which a bundle would otherwise turn into variables.
  logLevel: 'warning',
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

/** A page's script, to go inline. */
export async function bundleScript(entryPoint: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entryPoint],
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2020',
    loader: { '.csv': 'text' },
    jsx: 'automatic',
    jsxImportSource: 'preact',
    write: false,
  });
  return outputFiles[0].text;
}
