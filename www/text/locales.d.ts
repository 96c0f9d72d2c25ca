/** All areas of locales/, merged for each language by scripts/build/locales.ts. */
declare module '#locales/*' {
  const texts: Readonly<Record<string, string>>;
  export default texts;
}
