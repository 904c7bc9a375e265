import { Command, CommanderError } from 'commander';
import { ContentError } from '../tooling/content-error';
import { harmless } from './output';
import { UsageError, wholeNumber } from './usage';

const program = new Command('heartwood')
	.description('Serve Heartwood, and check and rehearse its stories.')
	.showHelpAfterError('Add --help to see the usage.')
	.exitOverride();

program
	.command('serve')
	.description('serve the built game on 127.0.0.1')
	.option('--port <number>', 'the port; 0 takes any free one', wholeNumber(0, 65535), 4173)
	.action(async (options) => (await import('./serve')).serve(options));

program
	.command('check')
	.description('find the faults in packs, or in the shipped content')
	.argument('[paths...]', '.ink files, folders or zips')
	.option('--json', 'print {problems, storylets, lines, words}')
	.action(async (paths, options) => (await import('./check')).check(paths, options));

program
	.command('lines')
	.description('print every spoken line as JSON Lines')
	.argument('[paths...]', '.ink files, folders or zips; the shipped content if none')
	.action(async (paths) => (await import('./check')).lines(paths));

program
	.command('run')
	.description('play a scenario and print its transcript')
	.argument('<scenario>', 'a YAML or JSON file')
	.option('--json', 'print every event as JSON Lines')
	.action(async (path, options) => (await import('./run')).run(path, options));

try {
	await program.parseAsync();
} catch (error) {
	process.exitCode = explain(error);
}

/** Says what went wrong, and gives the exit code: 1 for faults in the content, 2 for wrong use. */
function explain(error: unknown): number {
	if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
	if (error instanceof ContentError) {
		console.error(harmless(error.message));
		return 1;
	}
	// The system's own errors, such as a file that may not be read, carry the call that failed.
	if (!(error instanceof UsageError || (error instanceof Error && 'syscall' in error))) throw error;
	console.error(`error: ${harmless(error.message)}`);
	return 2;
}
