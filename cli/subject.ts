/** What a command runs: a scenario, and either a new plan or a build's. */
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Build } from '../planner/build.js';
import type { Plan } from '../planner/index.js';
import type { ScenarioSource } from '../scenario/load.node.js';
import { loadController } from '../streams/load-controller.node.js';
import { sha256 } from './generate/seal.js';
import { loadAloud } from './load.js';
import type { CommonOptions } from './options.js';
import { planAloud } from './planning.js';

export interface Subject extends ScenarioSource {
  readonly plan: Plan;
  readonly build?: Build;
}

/** With a certificate and no scenario, the scenario is the one that the build was made for. */
export async function loadSubject(
  argument: string | undefined,
  { set, certificate }: CommonOptions,
): Promise<Subject> {
  if (certificate === undefined) {
    const source = await loadAloud(argument, set);
    return { ...source, plan: planAloud(source.scenario) };
  }
  const { build, own } = await (await import('./certificate.js')).readCertificate(certificate);
  const { planOfBuild } = await import('../planner/build.js');
  const { scenario: written, given } = await loadAloud(argument, set, own);
  // The poll is part of the build. Only a scenario that states another is at odds with it.
  const { pollUs } = (given.has('controller.pollUs') ? written : build.plan).controller;
  const { pollJitterUs } = written.controller;
  const scenario = { ...written, controller: { ...build.plan.controller, pollUs, pollJitterUs } };
  return { scenario, given, build, plan: planAloud(scenario, (it) => planOfBuild(build, it)) };
}

/** The files that a command has read, which its outputs must not replace. */
export const inputsOf = (
  argument: string | undefined,
  options: CommonOptions,
): (string | undefined)[] => [
  argument,
  ...[options.certificate, options.controller].filter((path) => path !== undefined),
];

/** The user's controller, for workers to load. The hash tells shards of another controller apart. */
export async function controllerFile(
  path?: string,
): Promise<{ path: string; hash: string } | undefined> {
  // Now, so that a module that cannot be loaded is refused before any work starts.
  await loadController(path);
  return path === undefined
    ? undefined
    : { path: resolve(path), hash: sha256(await readFile(path)) };
}
