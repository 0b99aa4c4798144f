/** Reads the certificate that `generate` wrote. */
import { z } from 'zod';
import type { Build } from '../planner/build.js';
import type { Plan } from '../planner/index.js';
import { ScenarioError } from '../scenario/error.js';
import { readInput } from '../scenario/file.node.js';
import { defineScenario, type ScenarioInput } from '../scenario/index.js';
import { toText } from '../scenario/readers/text.js';
import { sha256 } from './generate/seal.js';

const certificateSchema = z.looseObject({
  target: z.string(),
  holdsFor: z.looseObject({}),
  proof: z.looseObject({ ok: z.boolean() }),
  plan: z.looseObject({
    certified: z.boolean(),
    ports: z.int().positive(),
    bootS: z.number(),
    controller: z.looseObject({ pollUs: z.number(), gain: z.number() }),
    parameters: z
      .object({ strategy: z.string(), gainPpt: z.int() })
      .catchall(z.union([z.int(), z.array(z.int())])),
  }),
});

/** The build, and the scenario that it was made for. */
export async function readCertificate(path: string): Promise<{ build: Build; own: ScenarioInput }> {
  const refuse = (cause: string): never => {
    const remedy = 'Give the certificate-<target>.json that "reframe generate" wrote.';
    throw new ScenarioError(path, `this is not a certificate: ${cause}`, remedy);
  };
  const { text } = await toText(await readInput(path, `./${path}`, undefined), path);
  let document: { seal?: unknown } | null = null;
  try {
    document = JSON.parse(text) as object | null;
  } catch {
    refuse('it is not JSON.');
  }
  const { data, error } = certificateSchema.safeParse(document);
  if (!data) return refuse(`${error.issues[0].path.join('.') || 'all'} is missing or wrong.`);

  const { seal, ...sealed } = document as { seal?: unknown; plan: Plan };
  const own = { ...data.holdsFor, controller: sealed.plan.controller } as unknown as ScenarioInput;
  let holdsFor: Build['holdsFor'];
  try {
    holdsFor = defineScenario(own);
  } catch (cause) {
    return refuse((cause as Error).message.split('\n')[0]);
  }
  const doubts = [
    seal !== sha256(JSON.stringify(sealed)) &&
      'The certificate has been edited, so it may not describe the code. Generate the build again.',
    !data.proof.ok && 'The build was forced, although a proof failed.',
  ].filter((doubt) => doubt !== false);
  const hasBuffers = data.target === 'systemverilog';
  return { build: { holdsFor, plan: sealed.plan, hasBuffers, doubts }, own };
}
