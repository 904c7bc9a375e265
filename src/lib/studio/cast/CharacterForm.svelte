<script lang="ts">
	import { baseName, isPicture } from '$lib/authoring/file-names';
	import { findPicture } from '$lib/game/packs/pack-data';
	import { completePuppet, PUPPET_PARTS, type PuppetParts } from '$lib/game/packs/puppet-parts';
	import { own } from '$lib/kernel/values';
	import { capitalise, counted } from '$lib/kernel/wording';
	import { data } from '$lib/runtime/session/data';
	import type { Edit } from '../find/search';
	import { getStudio } from '../studio.svelte';
	import { charactersIn, tidyName, unreadable, whyNotName, type Character } from './characters';
	import { removed, renamed } from './edits';
	import Parts from './Parts.svelte';
	import Likeness from './Likeness.svelte';
	import { setValue } from './yaml-edit';

	interface Props {
		character: Character;
		/** A change to several files, and what to say of it. With no edits, it says why not. */
		onchange: (message: string, edits: Edit[]) => void;
	}

	const { character, onchange }: Props = $props();
	const studio = getStudio();
	const { drafts } = studio;
	const parts = $derived(completePuppet(character.id, character.puppet));
	const pictures = $derived(drafts.files.map(({ path }) => path).filter(isPicture));
	const picture = $derived((character.picture && findPicture(pictures, character.picture)) || '');
	/** The game's places are offered only as far as a new player knows them. */
	const homes = $derived(
		Object.entries(studio.names.data.places).filter(
			([id, { known }]) =>
				known || id === 'camp' || id === character.home || own(studio.rehearsal.world?.places ?? {}, id)
		)
	);
	const colour = $derived(character.colour || own(studio.names.data.cast, character.id)?.colour || '');

	function set(keys: string[], value: string): void {
		const { id, file: path } = character;
		const text = setValue(drafts.find(path)?.text ?? '', [id, ...keys], value || undefined);
		if (text === undefined) studio.outcome = { message: unreadable(path), problems: [], failed: true };
		else void drafts.put({ path, text });
	}

	function rename(field: HTMLInputElement): void {
		const name = tidyName(field.value);
		if (name === character.name) return;
		const others = charactersIn(drafts.files).filter(({ id }) => id !== character.id);
		const edits = renamed(drafts.files, character, name);
		const isRead = edits.some(({ path }) => path === character.file);
		const refusal = whyNotName(name, others, data) ?? (isRead ? undefined : unreadable(character.file));
		if (refusal) field.value = character.name;
		onchange(
			refusal ?? `${character.name} is now ${name}, in ${counted(edits.length, 'file')}.`,
			refusal ? [] : edits
		);
	}

	function remove(): void {
		const edits = removed(drafts.files, character);
		if (!edits.some(({ path }) => path === character.file)) return onchange(unreadable(character.file), []);
		onchange(`${character.name} has left the cast. Any lines of theirs are still in your files.`, edits);
	}

	/** The parts left to chance are written down first, so that changing one never changes another. */
	function dress(part: string, value: string): void {
		for (const [name, word] of Object.entries({ ...parts, [part]: value })) set(['puppet', name], word);
	}
</script>

{#snippet choice(label: string, value: string, options: string[][], onchoose: (value: string) => void)}
	<label class="grid min-w-0 text-sm text-faded">
		{label}
		<select class="field" {value} onchange={({ currentTarget }) => onchoose(currentTarget.value)}>
			{#each options as [id, name] (id)}<option value={id}>{name}</option>{/each}
		</select>
	</label>
{/snippet}

<section aria-label="Dress {character.name}">
	<div class="top-0 flex gap-3 bg-bark py-2 not-short:sticky">
		<Likeness {character} class="h-44 w-36" />
		<div class="grid min-w-0 flex-1 content-between gap-1 text-sm text-faded">
			<label class="grid">
				Name
				<input class="field" value={character.name} onchange={({ currentTarget }) => rename(currentTarget)} />
			</label>
			<label class="flex items-center justify-between gap-2">
				Colour of their words
				<input
					type="color"
					class="size-[44px] shrink-0"
					value={/^#[\da-f]{6}$/i.test(colour) ? colour : '#ffffff'}
					onchange={({ currentTarget }) => set(['colour'], currentTarget.value)}
				/>
			</label>
			<button
				type="button"
				class="link min-h-[44px] truncate text-left"
				onclick={() => studio.goTo(character.file, character.line)}
			>
				See it in {baseName(character.file)}
			</button>
		</div>
	</div>
	<div class="grid grid-cols-[repeat(auto-fill,minmax(6.75rem,1fr))] gap-2">
		{#if !picture}
			{#each Object.entries(PUPPET_PARTS) as [part, words] (part)}
				{@render choice(
					capitalise(part),
					parts[part as keyof PuppetParts],
					words.map((word) => [word, word]),
					(value) => dress(part, value)
				)}
			{/each}
		{/if}
	</div>
	<div class="mt-2 grid grid-cols-2 gap-2">
		{@render choice(
			'Lives at',
			character.home,
			[['', 'No fixed home'], ...homes.map(([id, { name }]) => [id, name])],
			(value) => set(['home'], value)
		)}
		{@render choice(
			'Drawn as',
			picture,
			[['', 'A puppet'], ...pictures.map((path) => [path, baseName(path)])],
			(value) => set(['picture'], value)
		)}
	</div>
	<p class="note mt-3">Begin a line with “{character.name}:” to give it to them.</p>
	<Parts {character} />
	<button type="button" class="btn btn-quiet mt-3 text-sm text-danger" onclick={remove}>
		Remove {character.name}
	</button>
</section>
