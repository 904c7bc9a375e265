// A browser's translator puts nodes of its own in the place of the page's text nodes, and Svelte goes on writing to
// the old ones. So each is put back, empty, beside its translation. Once Svelte touches it, the translation is
// dropped and the text shown, for the translator to take again.

interface Translated {
	/** The page's own text nodes, with the words that they held. */
	emptied: Map<Text, string>;
	standIns: Set<Node>;
	/** The page's own elements that the translator has moved into its stand-ins. */
	enclosed: Set<Node>;
}

const translated = new WeakMap<Node, Translated>();

/** Keeps a translated page up to date, and calls back when it has been translated. Returns the way to stop. */
export function keepTextLive(root: Node, onTranslated: () => void): () => void {
	const observer = new MutationObserver((records) => {
		const swapped = new Set(records.filter(isSwap).map(({ target }) => target));
		for (const { type, target } of records) {
			const parent = type === 'characterData' ? target.parentNode : target;
			if (parent && !swapped.has(parent)) restore(parent, records);
		}
		for (const parent of swapped) keepOriginals(parent as Element, records);
		// The changes just made are not news.
		observer.takeRecords();
		if (swapped.size > 0) onTranslated();
	});
	observer.observe(root, {
		subtree: true,
		childList: true,
		characterData: true,
		characterDataOldValue: true
	});
	return () => observer.disconnect();
}

/** Svelte never swaps one node for another in a single step, and the game has no `<font>` or custom element. */
function isSwap({ target, addedNodes, removedNodes }: MutationRecord): boolean {
	if (addedNodes.length === 0) return false;
	const foreign = [...addedNodes].some(({ nodeName }) => /^FONT$|-/.test(nodeName));
	// The editor looks after its own text.
	return (foreign || removedNodes.length > 0) && target instanceof Element && !target.closest('.cm-editor');
}

function keepOriginals(parent: Element, records: MutationRecord[]): void {
	const translation = translated.get(parent) ?? {
		emptied: new Map(),
		standIns: new Set(),
		enclosed: new Set()
	};
	const { emptied, standIns, enclosed } = translation;
	translated.set(parent, translation);
	const before = childrenBefore(parent, records);
	const returned = records.some(({ addedNodes }) =>
		[...addedNodes].some((node) => emptied.has(node as Text))
	);
	for (const node of parent.childNodes) if (!before.includes(node)) standIns.add(node);
	let previous: ChildNode | undefined;
	for (const node of before) {
		if (node instanceof Text && node.parentNode !== parent && !standIns.has(node)) {
			// A translator may wrap the page's own node, and not replace it.
			if (node.parentNode) node.replaceWith(node.cloneNode());
			if (!emptied.has(node)) emptied.set(node, wordsOf(node, records));
			node.data = '';
			if (previous) previous.after(node);
			else parent.prepend(node);
		}
		if (node.parentNode === parent) previous = node;
		else if (parent.contains(node) && !standIns.has(node)) enclosed.add(node);
	}
	// "Show original" hands the page's own nodes back.
	if (returned) restore(parent, []);
}

/** Undoes the records, latest first. */
function childrenBefore(parent: Element, records: MutationRecord[]): ChildNode[] {
	let children: Node[] = [...parent.childNodes];
	for (const { target, addedNodes, removedNodes, previousSibling } of records.toReversed()) {
		if (target !== parent) continue;
		children = children.filter((node) => ![...addedNodes].includes(node));
		children.splice(previousSibling ? children.indexOf(previousSibling) + 1 : 0, 0, ...removedNodes);
	}
	return children as ChildNode[];
}

/** What a node said before the translator joined its neighbours to it, or wrote over it. */
function wordsOf(text: Text, records: MutationRecord[]): string {
	return records.find(({ target }) => target === text)?.oldValue ?? text.data;
}

function restore(parent: Node, records: MutationRecord[]): void {
	const translation = translated.get(parent);
	if (!translation) return;
	translated.delete(parent);
	for (const standIn of translation.standIns) {
		const ours = [...translation.enclosed].filter((node) => standIn.contains(node));
		if (standIn.parentNode === parent) (standIn as ChildNode).replaceWith(...ours);
	}
	for (const [text, words] of translation.emptied) {
		if (!records.some(({ target }) => target === text)) text.data = words;
	}
}
