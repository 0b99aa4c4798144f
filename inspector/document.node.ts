import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { OPENING_ID, type Opening } from './opening.js';

const asset = (name: string): string =>
  readFileSync(new URL(`assets/${name}`, import.meta.url), 'utf8');

const hashOf = (text: string): string =>
  `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** JSON that no text inside it can break out of its script element. */
const inertJson = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

/** The whole inspector as one HTML document, which may load nothing and contact nobody. */
export function renderDocument(opening: Opening): string {
  const [script, style] = [asset('page.js'), asset('page.css')];
  const policy = [
    "default-src 'none'",
    // The controller is compiled with `new Function`, in a worker that inherits this policy.
    `script-src ${hashOf(script)} 'unsafe-eval'`,
    'worker-src blob:',
    `style-src ${hashOf(style)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>Reframe inspector</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>The inspector runs the simulator in this page, so it needs JavaScript.</noscript>
<script type="application/json" id="${OPENING_ID}">${inertJson(opening)}</script>
<script>${script}</script>
<script type="text/plain" id="licences">
This page includes the following libraries.

${asset('licences.txt')}
</script>
</body>
</html>
`;
}
