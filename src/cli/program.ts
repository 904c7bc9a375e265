import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import { ContentError } from '../tooling/content-error';
import { packageRoot } from '../tooling/package-root';
import { harmless } from './output';
import { language, localDate, positiveNumber, UsageError, webAddress, wholeNumber } from './usage';

/** `verdict` is told whether the content was sound. */
function createProgram(verdict: (ok: boolean) => void): Command {
	const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
	const program = new Command('heartwood')
		.description('Serve Heartwood, and check and rehearse its stories.')
		.version(version)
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
		.action(async (paths, options) => verdict((await import('./check')).check(paths, options)));

	program
		.command('lines')
		.description('print every spoken line as JSON Lines')
		.argument('[paths...]', '.ink files, folders or zips; the shipped content if none')
		.option('--choices', 'list the options of choices too, each with "choice": true')
		.option('--language <tag>', 'give the text in this language, wherever it is translated', language)
		.action(async (paths, options) => (await import('./check')).lines(paths, options));

	program
		.command('strings')
		.description('write PO files of all that a pack, or the game, shows a player')
		.argument('[path]', 'an .ink file, a folder or a zip; the game if none')
		.requiredOption('--language <tag>', 'the language to translate into, such as fr or pt-BR', language)
		.requiredOption('--out <folder>', 'where to write them; translations that are there are kept')
		.action(async (path, options) => (await import('./strings')).strings(path, options));

	program
		.command('run')
		.description('play a scenario and print its transcript')
		.argument('<scenario>', 'a YAML or JSON file')
		.option('--json', 'print every event as JSON Lines')
		.action(async (path, options) => verdict((await import('./run')).run(path, options)));

	program
		.command('playtest')
		.description('let a bot play through real commands, and report what it heard')
		.option('--minutes <number>', 'minutes of play in each game', positiveNumber, 60)
		.addOption(
			new Option('--days <number>', 'make visits over so many real days')
				.argParser(wholeNumber(1, 10_000))
				.conflicts('minutes')
		)
		.option(
			'--every <days>',
			'with --days, the real days between visits; 0.5 is twice a day (default: 1)',
			positiveNumber
		)
		.option('--visit <minutes>', 'with --days, the length of a visit (default: 5)', positiveNumber)
		.option(
			'--start <date>',
			'the local date and time to begin, as 2027-03-20 or 2027-03-20T08:30',
			localDate
		)
		.option('--from <file>', 'begin from an exported game')
		.option('--seed <number>', 'the seed of the first game', wholeNumber(-(2 ** 32), 2 ** 32), 1)
		.option('--seeds <number>', 'how many seeds to play, counting up', wholeNumber(1, 10_000), 1)
		.addOption(
			new Option('--bot <name>', 'its temperament')
				.choices(['story', 'diligent', 'careless', 'greedy', 'all'])
				.default('story')
		)
		.addOption(
			new Option('--choices <way>', 'which option it takes').choices(['first', 'random']).default('first')
		)
		.option('--prefer <text...>', 'take any option with these words in it, such as the way to an ending')
		.option('--pack <path...>', 'play with these packs too')
		.addOption(
			new Option('--transcript', 'print every event as JSON Lines, not the report').conflicts('read')
		)
		.addOption(new Option('--read', 'print a readable transcript, not the report').conflicts('json'))
		.option('--json', 'print the report as JSON')
		.action(async (options) => verdict((await import('./playtest')).playtest(options)));

	program
		.command('share')
		.description('print a link that carries a pack')
		.argument('<path>', 'an .ink file, a folder or a zip')
		.option('--base <url>', 'the address of the game that is to open it', webAddress)
		.addOption(new Option('--zip <file>', 'write the pack as a file instead').conflicts('base'))
		.action(async (path, options) => verdict((await import('./share')).share(path, options)));

	program
		.command('site')
		.description('write the whole game as a static site, with packs built in')
		.argument('<paths...>', '.ink files, folders or zips')
		.requiredOption('--out <folder>', 'an empty folder, or one that this command wrote before')
		.action(async (paths, options) => (await import('./site')).site(paths, options));

	program
		.command('mcp')
		.description('serve a game over MCP on standard input and output')
		.option('--seed <number>', 'the seed of a new game', wholeNumber(-(2 ** 32), 2 ** 32), 1)
		.option('--save <file>', 'keep the game in this export, and go on from it if it is there')
		.option('--pack <path...>', 'play with these packs too')
		.action(async (options) => (await import('./mcp')).mcp(version, options));

	return program;
}

/** Runs one command line, and gives its exit code. */
export async function heartwood(args: readonly string[]): Promise<number> {
	let code = 0;
	try {
		await createProgram((ok) => void (code = ok ? 0 : 1)).parseAsync(args, { from: 'user' });
	} catch (error) {
		return explain(error);
	}
	return code;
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
