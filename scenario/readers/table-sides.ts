/** Tables of sides A and B, as NetBox keeps them, list every cable of a site, whatever it carries. */
import type { Place } from '../error.js';
import { quote } from '../wording.js';
import type { Listing } from './listing.js';
import type { Columns } from './table-header.js';
import { cell, type Row } from './table-rows.js';

/** Whether a row is a data cable between two devices. If it is not, the listing is told why. */
export function isDataCable(row: Row, columns: Columns, listing: Listing, place: Place): boolean {
  const kinds = [columns.fromType, columns.toType, columns.type].map((it) => cell(row, it));
  const devices = [cell(row, columns.from), cell(row, columns.to)];
  const ports = [cell(row, columns.fromPort), cell(row, columns.toPort)];
  if (kinds.some((kind) => /power|console/i.test(kind))) {
    listing.warn(place, 'this power or console cable is left out', 'Only data cables are links.');
    return false;
  }
  // A row that has no port and no device at its other end is a note or a slip, and is refused.
  if (devices.some((device) => /^—?$/.test(device)) && [...ports, ...kinds].some(Boolean)) {
    const remedy = 'If it leads to a node, as through a circuit, name that node.';
    listing.warn(place, 'this cable has no device at one end, and is left out', remedy);
    return false;
  }
  const panel = kinds.slice(0, 2).findIndex((kind) => /(front|rear) ?port/i.test(kind));
  if (panel >= 0) {
    const cause = `${quote(devices[panel])} looks like a patch panel, but is read as a node`;
    listing.warn(place, cause, 'A panel has no clock. List each path through it as one cable.');
  }
  const breakout = devices.find((device) => device.includes(','));
  if (breakout) {
    const remedy = 'If the cable breaks out to several devices, give each a row.';
    listing.warn(place, `${quote(breakout)} is read as one node`, remedy);
  }
  return true;
}

/** A device's name is unique only within its site. Where two sites share one, it is `site/name`. */
export function deviceNamer(rows: readonly Row[], columns: Columns): (row: Row) => string[] {
  const sides = (row: Row): [string, string][] => [
    [cell(row, columns.from), cell(row, columns.fromSite)],
    [cell(row, columns.to), cell(row, columns.toSite)],
  ];
  const sites = new Map<string, string>();
  const shared = new Set<string>();
  for (const [device, site] of columns.fromSite === undefined ? [] : rows.flatMap(sides)) {
    if (!site || !device) continue;
    if ((sites.get(device) ?? site) !== site) shared.add(device);
    sites.set(device, site);
  }
  return (row) =>
    sides(row).map(([device, site]) => (site && shared.has(device) ? `${site}/${device}` : device));
}
