import { asTyped, type PackPicture } from '../../game/packs/pack-data';
import type { Problem, SourceFile } from '../../story/source';
import { collecting } from '../file-error';
import { baseName, isBitmap, isPicture, isTranslation } from '../file-names';
import { bytesOf, toBase64 } from './picture-file';
import { readBitmap } from './read-bitmap';
import { readSvg } from './read-svg';

const stemOf = (path: string): string => baseName(path).replace(/\.\w+$/, '');

/** Throws a `FileError`. Warnings join `problems`. */
export function readPicture(source: SourceFile, problems: Problem[] = []): PackPicture {
	const description = stemOf(source.path).replace(/[-_]+/g, ' ');
	if (isBitmap(source.path)) {
		const bytes = bytesOf(source);
		const { type, ...size } = readBitmap(source.path, bytes);
		return { url: `data:image/${type};base64,${toBase64(bytes)}`, ...size, description };
	}
	const { text, title, width, height, problems: found } = readSvg(source);
	problems.push(...found);
	const url = `data:image/svg+xml;base64,${toBase64(new TextEncoder().encode(text))}`;
	return { url, width, height, description: title || description };
}

/** Tells whether a `picture:` or an `# image:` in these files may mean a picture. */
export function namedIn(sources: readonly SourceFile[]): (path: string) => boolean {
	const names = sources
		.filter(({ path }) => !isPicture(path) && !isTranslation(path))
		.flatMap(({ text }) => text.toLowerCase().match(/(?:picture|image)["']? *:.*/g) ?? [])
		.join('\n');
	// A name that is worked out as the story runs could be any.
	const anyAtAll = /image *: *[^\s#]{0,80}\{/.test(names);
	const typed = names.split('\n').map(asTyped).join('\n');
	return (path) => anyAtAll || typed.includes(asTyped(stemOf(path)));
}

/** The fault of a picture that nothing names, such as a cover, does not hold up the pack. */
export function asPassedOver(problem: Problem): Problem {
	return {
		...problem,
		severity: 'warning',
		message: `Nothing names this picture, and it is left out. ${problem.message}`
	};
}

export function readPictures(
	sources: readonly SourceFile[],
	problems: Problem[]
): Record<string, PackPicture> {
	const isNamed = namedIn(sources);
	const pictures: Record<string, PackPicture> = {};
	for (const source of sources.filter(({ path }) => isPicture(path))) {
		const found: Problem[] = [];
		const picture = collecting(found, () => readPicture(source, found));
		if (picture) pictures[source.path] = picture;
		const named = isNamed(source.path);
		problems.push(...(named || picture ? found : found.map(asPassedOver)));
		if (named || !picture) continue;
		const message = `Nothing names this picture, so it is never shown. End a line with "# image: ${baseName(source.path)}".`;
		problems.push({ file: source.path, line: 1, severity: 'warning', message });
	}
	return pictures;
}
