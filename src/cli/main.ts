import { heartwood } from './program';

process.exitCode = await heartwood(process.argv.slice(2));
