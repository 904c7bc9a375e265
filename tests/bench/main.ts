import { cpus } from 'node:os';

// `npm run bench -- taps idle` runs only those. The year goes first, before the others have filled the heap.
const BENCHMARKS = {
	simulation: ['year', 'speed', 'selection', 'checking'],
	years: ['years'],
	start: ['firstLine', 'coldStart', 'installedStart'],
	camp: ['fullCamp'],
	taps: ['taps'],
	panels: ['panels'],
	frames: ['frames'],
	idle: ['idle']
};
const wanted = process.argv.slice(2);

console.log(`${cpus().length} cores, ${cpus()[0].model}, Node ${process.version}\n`);
console.log('| What | Measured | Target |\n| --- | --- | --- |');
for (const [file, names] of Object.entries(BENCHMARKS)) {
	for (const name of names.filter((name) => wanted.length === 0 || wanted.includes(name))) {
		const benchmark = (await import(`./${file}.ts`))[name];
		if (file === 'simulation' || file === 'years') benchmark();
		else await (await import('./phone.ts')).withPhones(benchmark);
	}
}
