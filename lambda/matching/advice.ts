// A message that an option can mend ends by naming it, always in this form. The page has controls for the options,
// so it leaves that sentence out.

const ADVICE = / Use the option [a-z]+: .*$/s;

export function useOption(option: string, value: string): string {
  return ` Use the option ${option}: ${value}.`;
}

export function withoutAdvice(message: string): string {
  return message.replace(ADVICE, '');
}
