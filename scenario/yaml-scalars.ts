/** Scalars that mean the same in YAML 1.2 and in YAML 1.1, which PyYAML reads. */

/** Without quotes, one version or the other reads these as something other than text. */
export const isReservedWord = (text: string): boolean =>
  /^(true|false|null|yes|no|on|off|y|n)$/i.test(text);

/** YAML 1.1 takes an exponent only after a point, and with a sign: `2.0e-8`. */
export const portableNumber = (text: string): string =>
  text.replace(
    /^([-+]?\d+)(\.\d*)?e([-+]?)(\d+)$/i,
    (_, whole: string, fraction: string = '.0', sign: string, power: string) =>
      `${whole}${fraction}e${sign || '+'}${power}`,
  );
