export function download(name: string, content: Blob | string): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(typeof content === 'string' ? new Blob([content]) : content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
