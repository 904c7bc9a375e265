import * as v from 'valibot';

// Schemas that several commands' arguments share.

export const noArguments = v.strictObject({});
export const quantity = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
export const nodeId = v.pipe(v.number(), v.integer());
