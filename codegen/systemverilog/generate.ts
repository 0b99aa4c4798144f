/** Generate constructs, in the form that the oldest tools accept. */
import { code, type Lines } from '../print/text.js';

/** `index` is declared outside the loop, so each loop in a module needs a name of its own. */
export const generateFor = (index: string, end: string, label: string, body: Lines): string => code`
genvar ${index};
generate
  for (${index} = 0; ${index} < ${end}; ${index}++) begin : ${label}
    ${body}
  end
endgenerate`;

/** Not every tool has `$error` at elaboration, but each stops at a module that does not exist. */
export const refuse = (condition: string, complaint: string): string => code`
generate
  if (${condition}) begin : g_${complaint.toLowerCase()}
    ${complaint} refused ();
  end
endgenerate`;
