import { characterSchemas } from '../character/schemas';
import { kernelSchemas, type DataSchemas } from '../kernel/schema';
import { speechSchemas } from '../speech/schemas';
import { worldSchemas } from '../world/schemas';
import { journalSchemas } from './journal/data';

export const dataSchemas: DataSchemas = {
	...kernelSchemas,
	...characterSchemas,
	...worldSchemas,
	...speechSchemas,
	...journalSchemas
};
