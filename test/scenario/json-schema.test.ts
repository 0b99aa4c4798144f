import { format } from 'prettier';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { documentSchema } from '../../scenario/schema.js';

const schema = z.toJSONSchema(documentSchema, {
  io: 'input',
  target: 'draft-7',
  unrepresentable: 'any',
});

test('scenario.schema.json is up to date: `npm run schema` writes it again', async () => {
  const text = await format(JSON.stringify(schema, null, 2), { parser: 'json', printWidth: 100 });
  await expect(text).toMatchFileSnapshot('../../scenario.schema.json');
});

test('it requires only the topology, and describes the numbers given per node', () => {
  expect(schema).toMatchObject({ required: ['topology'], additionalProperties: false });
  expect(schema).toHaveProperty(
    'properties.clock.properties.offsetsPpm.additionalProperties.maximum',
    10_000,
  );
});
