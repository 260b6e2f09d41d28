import { StorageFullError } from '../../lambda/common/errors.ts';
import { OptionError } from '../../lambda/input/options.ts';
import { Failure } from './failure.ts';

/** Runs `matchmaker serve` or `matchmaker copy`, and returns its exit status. */
export async function runServerCommand([name, ...args]: string[]): Promise<number> {
  // Every file that either makes holds private answers.
  process.umask(0o077);
  try {
    if (name === 'serve') await (await import('./serve.ts')).serve(args);
    else await (await import('./copy.ts')).copy(args);
    return 0;
  } catch (error) {
    if (error instanceof OptionError) {
      console.error(`${error.message}\nRun "matchmaker ${name} --help" for usage.`);
      return 2;
    }
    console.error(error instanceof Failure || error instanceof StorageFullError ? error.message : error);
    return 1;
  }
}
