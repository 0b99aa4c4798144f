/** Where the viewer is in a run, as the parameters of an address. */
import { batch } from '@preact/signals';
import type { View } from './view.js';

/** It leaves out what is as usual. */
export function placeOf(view: View): Record<string, string> {
  const { history, zoom, camera, selection, mark, filter, tab } = view;
  const [{ fromS, toS }, { scale, x, y }] = [zoom.period.value, camera.shot.value];
  return {
    // In full: rounding could take a cursor to the other side of the transition that it is on.
    t: String(view.timeS),
    ...(view.taken !== history.takenBy(view.timeS) && { step: String(view.taken) }),
    [selection.value.link === undefined ? 'node' : 'link']: history.nameOf(selection.value),
    ...(mark.value && { mark: String(mark.value.timeS) }),
    ...(zoom.spanS < view.durationS && { range: [fromS, toS].join('_') }),
    ...(scale > 1 && { graph: [scale, x, y].map((it) => Number(it.toFixed(4))).join('_') }),
    ...(filter.value !== 'nodes' && { list: filter.value }),
    ...(selection.value.link !== view.scope.value.link && { of: 'node' }),
    ...(view.search.value && { find: view.search.value }),
    ...(view.linearOffsets.value && { scale: 'linear' }),
    ...(view.prefersGain.value && { plot: 'gain' }),
    ...(view.listsRules.value && { chart: 'conditions' }),
    tab: tab.value,
  };
}

/** Whatever does not fit this run is passed over. */
export function goTo(view: View, place: URLSearchParams): void {
  const { history, recording } = view;
  const withNumbers = (name: string, count: number, use: (...values: number[]) => void): void => {
    const values = place.get(name)?.split('_').map(parseFloat) ?? [];
    if (values.length === count && values.every(Number.isFinite)) use(...values);
  };
  const oneOf = <Word>(name: string, ...words: Word[]): Word | undefined =>
    words.find((word) => word === place.get(name));
  const node = recording.scenario.topology.nodes.indexOf(place.get('node') ?? '');
  const link = history.linkNames.indexOf(place.get('link') ?? '');

  batch(() => {
    withNumbers('t', 1, (timeS) => {
      const step = Number(place.get('step') ?? NaN);
      view.seek(timeS, history.transitions[step]?.timeS === timeS ? step : undefined);
    });
    if (link >= 0 && place.get('of') === 'node') view.visit(history.portOf(link));
    else if (link >= 0) view.selection.value = history.portOf(link);
    else if (node >= 0) view.selection.value = { node };
    view.mark.value = undefined;
    withNumbers('mark', 1, (timeS) => view.placeMark(timeS));
    view.zoom.fit();
    withNumbers('range', 2, (fromS, toS) => view.zoom.show(fromS, toS - fromS));
    view.camera.fit();
    withNumbers('graph', 3, (scale, x, y) => view.camera.aim({ scale, x, y }));
    view.filter.value = oneOf('list', 'all' as const, 'selected' as const) ?? 'nodes';
    view.search.value = place.get('find') ?? '';
    view.linearOffsets.value = place.get('scale') === 'linear';
    view.prefersGain.value = place.get('plot') === 'gain';
    view.listsRules.value = place.get('chart') === 'conditions';
    view.tab.value = oneOf('tab', ...view.tabs) ?? view.tab.value;
  });
}
