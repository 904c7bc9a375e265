import { cpus } from 'node:os';

// `npm run bench -- taps idle` runs only those. Memory goes first, before the others have filled the heap.
const BENCHMARKS = {
	simulation: ['memory', 'speed', 'selection', 'checking'],
	page: ['coldStart', 'installedStart', 'taps', 'idle']
};
const wanted = process.argv.slice(2);

console.log(`${cpus().length} cores, ${cpus()[0].model}, Node ${process.version}\n`);
console.log('| What | Measured | Target |\n| --- | --- | --- |');
for (const [file, names] of Object.entries(BENCHMARKS)) {
	const chosen = names.filter((name) => wanted.length === 0 || wanted.includes(name));
	if (chosen.length === 0) continue;
	const benchmarks = await import(`./${file}.ts`);
	try {
		for (const name of chosen) await benchmarks[name]();
	} finally {
		await benchmarks.close?.();
	}
}
