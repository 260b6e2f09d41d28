/** A form's handler, given its fields by name. */
export function onSubmit(
  action: (fields: Record<string, string>, form: HTMLFormElement) => unknown,
): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    action(Object.fromEntries(new FormData(form)) as Record<string, string>, form);
  };
}
