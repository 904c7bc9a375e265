import { asset } from '$app/paths';
import type { Catalogue } from '../../language/catalogue';
import type { Need } from '../../story/volumes';
import type { FirstPart, PageLanguages, ShippedLanguage } from './protocol';
import type { Writing } from './tags';

/** The script in app.html has asked for the first part of the language that it expects. */
type AskedAhead = { heartwoodAsked?: Record<string, Promise<Response> | undefined> };

/** The twin of the volume that meets a need, or the rest of the screen and the data. */
export type Wanted = Need | 'rest';

export function shippedLanguages(): ShippedLanguage[] {
	const tag = document.querySelector<HTMLMetaElement>('meta[name="heartwood-languages"]');
	return tag ? (JSON.parse(tag.content) as PageLanguages).languages : [];
}

/** One of the game's own translations, fetched a part at a time. What has failed is asked for again when next wanted. */
export class ShippedTranslation {
	readonly tag: string;
	readonly writing: Writing;
	private readonly address: URL;
	private readonly fetched = new Map<string, Promise<unknown>>();

	constructor({ tag, first, dir, digits }: ShippedLanguage) {
		this.tag = tag;
		this.writing = { dir, digits };
		this.address = new URL(asset(`/${first}`), location.href);
	}

	/** The first part, and these. */
	async catalogues(wanted: readonly Wanted[]): Promise<Catalogue[]> {
		const { catalogue, rest, twins } = await this.part<FirstPart>(this.address.href, this.takeAskedAhead());
		const names = wanted.flatMap((one) => (one === 'rest' ? rest : (twins[one] ?? [])));
		return [catalogue, ...(await Promise.all(names.map((name) => this.part<Catalogue>(name))))];
	}

	private takeAskedAhead(): Promise<Response> | undefined {
		const { heartwoodAsked = {} } = globalThis as AskedAhead;
		const asked = heartwoodAsked[this.tag];
		delete heartwoodAsked[this.tag];
		return asked;
	}

	private part<Part>(name: string, asked?: Promise<Response>): Promise<Part> {
		const part =
			this.fetched.get(name) ??
			(asked ?? fetch(new URL(name, this.address)))
				.then((response) => (response.ok ? response.json() : Promise.reject(response.status)))
				.catch((cause) => {
					this.fetched.delete(name);
					throw new Error(`Part of the language "${this.tag}" could not be fetched.`, { cause });
				});
		this.fetched.set(name, part);
		return part as Promise<Part>;
	}
}
