/** A VCD has no quoting, so the names of its scopes must be Verilog identifiers. */

const keywords = new Set(
  `always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config deassign
  default defparam design disable edge else end endcase endconfig endfunction endgenerate endmodule
  endprimitive endspecify endtable endtask event for force forever fork function generate genvar
  highz0 highz1 if ifnone incdir include initial inout input instance integer join large liblist
  library localparam macromodule medium module nand negedge nmos nor noshowcancelled not notif0
  notif1 or output parameter pmos posedge primitive pull0 pull1 pulldown pullup pulsestyle_ondetect
  pulsestyle_onevent rcmos real realtime reg release repeat rnmos rpmos rtran rtranif0 rtranif1
  scalared showcancelled signed small specify specparam strong0 strong1 supply0 supply1 table task
  time tran tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned use uwire vectored wait wand
  weak0 weak1 while wire wor xnor xor`.split(/\s+/),
);

/** Accents are dropped, and a letter of another script becomes its code point, as in `u4e2d`. */
const inAscii = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\W/gu, (mark) =>
      /\p{L}/u.test(mark) ? `u${mark.codePointAt(0)?.toString(16)}` : '_',
    );

/** A different one for each name. A keyword, or a name that starts with a digit, gets `n_` first. */
export function identifiers(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name, at) => {
    let identifier = inAscii(name);
    if (!/^[a-z_]/i.test(identifier) || keywords.has(identifier)) identifier = `n_${identifier}`;
    while (taken.has(identifier)) identifier += `_${at}`;
    taken.add(identifier);
    return identifier;
  });
}
