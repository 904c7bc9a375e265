import type { PlayablePack } from '$lib/game/packs/join-packs';
import { followReads, showIn } from '$lib/language';
import { bestLanguage, ENGLISH, type Catalogue } from '$lib/language/catalogue';
import { Translator } from '$lib/language/translator';
import { spellingOf } from '$lib/speech/director/number-words';
import type { Need } from '$lib/story/volumes';
import { isCached } from '../offline/cached';
import { lostParts } from '../offline/lost-parts.svelte';
import { whenToRetry } from '../offline/when-to-retry';
import { data } from '../session/data';
import { CHOICE_KEY, storeChoice, storedChoice } from './choice';
import { cataloguesIn, languagesOf, saysAnyLanguage, screenLanguagesOf, writtenIn } from './pack-languages';
import { declareLanguage } from './page-tags';
import { staysEnglish } from './protocol';
import { ShippedTranslation, shippedLanguages, type Wanted } from './shipped-translation';
import { writingOf } from './tags';

/** The language that the page is shown in: which it is, and the fetching and laying on of its catalogues. */
class PageLanguage {
	/** What the player has chosen in Settings. Empty if it is left to the browser. */
	choice = $state('');
	/** Goes up whenever any text may have changed. */
	revision = $state(0);
	translator = new Translator();
	/** The game's own translation that is in use. */
	private inUse: ShippedTranslation | undefined = $state.raw();
	private shipped: ShippedTranslation[] = $state.raw([]);
	/** Those that have to do with languages, once the game's packs are known. */
	private packs: readonly PlayablePack[] | undefined = $state.raw();
	private staysEnglish: boolean | undefined = $state();
	/** All that has been wanted so far, which another language must cover before it is shown. */
	private readonly needs = new Set<Wanted>();
	private readonly laid = new Set<Catalogue>();
	private laidPacks: readonly PlayablePack[] = [];
	private readonly listeners = new Set<() => void>();
	/** A later change must not overtake an earlier one. */
	private changing: Promise<unknown> = Promise.resolve();
	private failures = 0;

	get offered(): string[] {
		return [...new Set([ENGLISH, ...this.shipped.map(({ tag }) => tag), ...languagesOf(this.packs ?? [])])];
	}

	/** The page is shown in one of the game's own translations. */
	get isShipped(): boolean {
		return this.inUse !== undefined;
	}

	/** Whose files belong in the offline copy. The studio has no say in it. */
	get toKeep(): string | undefined {
		if (this.staysEnglish !== false) return undefined;
		// The browser's own language may have changed.
		void this.revision;
		return this.shippedFor(this.wanted(this.choice))?.tag ?? ENGLISH;
	}

	/** Call it before each page is drawn. It settles once the first text can be shown. */
	async open(route: string | null): Promise<void> {
		// The first part is cut to the game's own page.
		if (route !== '/') this.needs.add('rest');
		if (this.staysEnglish === staysEnglish(route)) return;
		if (this.staysEnglish === undefined) this.follow();
		this.staysEnglish = staysEnglish(route);
		await this.settle();
	}

	/** False if that language could not be fetched. Nothing has changed then. */
	async choose(choice: string): Promise<boolean> {
		const shown = await this.tryToShow(() => choice);
		if (shown) storeChoice(choice);
		return shown;
	}

	/** The packs that are in play. */
	async usePacks(packs: readonly PlayablePack[]): Promise<void> {
		this.packs = packs.filter(saysAnyLanguage);
		if (this.staysEnglish !== undefined) await this.settle();
	}

	/** Fetches the translation of some of the story, ahead of need. */
	async fetchAhead(needs: readonly Need[]): Promise<void> {
		await this.inUse?.catalogues(needs).catch(() => {});
	}

	/** Settles once these parts of the story can be shown, and the rest of the screen and the data, which a line may name. */
	async cover(parts: readonly Need[] = []): Promise<void> {
		const needs = [...parts, 'rest' as const];
		for (const need of needs) this.needs.add(need);
		if (!this.inUse) return;
		const covered = lostParts.retry(async () => {
			const { inUse } = this;
			const catalogues = await inUse?.catalogues(needs);
			if (catalogues && inUse === this.inUse) this.lay(catalogues);
		});
		// An offline copy that lacks part of the language can still be played.
		await (isCached() ? Promise.race([covered, lostParts.next()]) : covered);
	}

	/** Calls back whenever any text may have changed. Returns the way to stop. */
	onChange(listener: () => void): () => void {
		this.listeners.add(listener);
		return () => this.listeners.delete(listener);
	}

	private follow(): void {
		this.shipped = shippedLanguages().map((language) => new ShippedTranslation(language));
		this.choice = storedChoice();
		followReads(() => void this.revision);
		addEventListener('languagechange', () => void this.settle());
		addEventListener('storage', ({ key }) => void (key === CHOICE_KEY && this.tryToShow(storedChoice)));
	}

	/** The script in app.html chooses in the same way, knowing of no pack. */
	private wanted(choice: string): string {
		if (this.staysEnglish) return ENGLISH;
		const playable = [ENGLISH, ...this.shipped.map(({ tag }) => tag), ...screenLanguagesOf(this.packs ?? [])];
		// Until the packs are known, a choice that is not on offer may be one of theirs.
		const browsers = choice && !this.packs ? [] : navigator.languages;
		return bestLanguage(choice ? [choice] : [], this.offered) ?? bestLanguage(browsers, playable) ?? ENGLISH;
	}

	private shippedFor(language: string): ShippedTranslation | undefined {
		const best = bestLanguage(
			[language],
			this.shipped.map(({ tag }) => tag)
		);
		return this.shipped.find(({ tag }) => tag === best);
	}

	/** Shows the language that is wanted. While that cannot be fetched, play goes on in the one that is shown. */
	private async settle(): Promise<void> {
		if (await this.tryToShow(() => this.choice)) return;
		this.show(this.translator.language, this.inUse, [...this.laid]);
		void whenToRetry(this.failures++).then(() => this.settle());
	}

	private tryToShow(choice: () => string): Promise<boolean> {
		const shown = this.changing.then(async () => {
			const chosen = choice();
			const tag = this.wanted(chosen);
			const shipped = this.shippedFor(tag);
			let catalogues = shipped === this.inUse ? [...this.laid] : [];
			// The game may be given more of its story meanwhile.
			for (let covered = -1; shipped && shipped !== this.inUse && covered < this.needs.size;) {
				covered = this.needs.size;
				const fetched = await shipped.catalogues([...this.needs]).catch(() => {});
				if (!fetched) return false;
				catalogues = fetched;
			}
			this.choice = chosen;
			this.show(tag, shipped, catalogues);
			return true;
		});
		this.changing = shown.catch(() => {});
		return shown;
	}

	private show(tag: string, shipped: ShippedTranslation | undefined, catalogues: Catalogue[]): void {
		// The build has looked this up for the game's own languages, which spares a start the browser's locale data.
		const writing = shipped?.tag === tag ? shipped.writing : writingOf(tag);
		declareLanguage(tag, writing.dir, shipped?.tag);
		const { packs = [], laidPacks } = this;
		const samePacks = packs.length === laidPacks.length && packs.every((pack, at) => pack === laidPacks[at]);
		if (tag === this.translator.language && samePacks) return;
		this.translator = new Translator(tag, spellingOf(data.speech), writing.digits);
		for (const [storylet, language] of writtenIn(packs)) this.translator.writtenIn.set(storylet, language);
		[this.inUse, this.laidPacks] = [shipped, packs];
		this.laid.clear();
		showIn(this.translator);
		this.lay(catalogues, true);
	}

	/** The packs' catalogues go on again each time, since what is added later wins. */
	private lay(catalogues: Catalogue[], isNew = false): void {
		const { translator, laid } = this;
		const more = catalogues.filter((catalogue) => !laid.has(catalogue));
		if (more.length === 0 && !isNew) return;
		for (const catalogue of more) {
			laid.add(catalogue);
			translator.add(catalogue);
		}
		for (const catalogue of cataloguesIn(translator.language, this.laidPacks))
			translator.add(isNew ? catalogue : { ...catalogue, patterns: [] });
		this.revision++;
		for (const listener of this.listeners) listener();
	}
}

export const language = new PageLanguage();
