/** Filled sentences are without number. */
const MOST_KEPT = 8000;

/** The screen joins texts and cuts them at a link, so they are known by their clauses. */
function clausesOf(text: string): string[] {
	return text
		.toLowerCase()
		.split(/\{\w+\}|[.,:;!?…·()¡¿“”«»]/)
		.map((clause) => clause.trim())
		.filter((clause) => /\p{L}/u.test(clause));
}

/** Tells what is shown in English for want of a translation from what is only missed because it is one already. */
export class Untranslated {
	private readonly missing = new Set<string>();
	private readonly translated = new Set<string>();
	/** Translations that have not been cut into clauses, which waits until something is missed. */
	private readonly given = new Set<string>();

	noteTranslated(text: string): void {
		if (this.given.size >= MOST_KEPT) this.digest();
		this.given.add(text);
	}

	/** True if that is news. */
	noteMissing(text: string): boolean {
		if (this.given.has(text)) return false;
		this.digest();
		const news = clausesOf(text).filter((clause) => !this.missing.has(clause));
		for (const clause of news) keep(this.missing, clause);
		return news.some((clause) => !this.translated.has(clause));
	}

	has(text: string): boolean {
		this.digest();
		const clauses = clausesOf(text);
		return (
			clauses.every((clause) => this.missing.has(clause)) &&
			clauses.some((clause) => !this.translated.has(clause))
		);
	}

	private digest(): void {
		for (const text of this.given) for (const clause of clausesOf(text)) keep(this.translated, clause);
		this.given.clear();
	}
}

/** What was noted longest ago makes room. */
function keep(clauses: Set<string>, clause: string): void {
	clauses.delete(clause);
	clauses.add(clause);
	if (clauses.size > MOST_KEPT) clauses.delete(clauses.values().next().value!);
}
