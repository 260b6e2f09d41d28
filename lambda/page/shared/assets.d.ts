/** The bundler turns a CSV file into its text. */
declare module '*.csv' {
  const text: string;
  export default text;
}

/** The bundler gathers the style sheets that a page imports into one. */
declare module '*.css' {}
