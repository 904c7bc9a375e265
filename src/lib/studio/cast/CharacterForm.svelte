<script lang="ts">
	import { baseName, isPicture } from '$lib/authoring/file-names';
	import { findPicture } from '$lib/game/packs/pack-data';
	import { completePuppet, PUPPET_PARTS, type PuppetParts } from '$lib/game/packs/puppet-parts';
	import { own } from '$lib/kernel/values';
	import { capitalise } from '$lib/kernel/wording';
	import { getStudio } from '../studio.svelte';
	import { unreadable, type Character } from './characters';
	import Likeness from './Likeness.svelte';
	import { setValue } from './yaml-edit';

	const { character }: { character: Character } = $props();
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

	/** The parts left to chance are written down first, so that changing one never changes another. */
	function dress(part: string, value: string): void {
		for (const [name, word] of Object.entries({ ...parts, [part]: value })) set(['puppet', name], word);
	}
</script>

{#snippet choice(label: string, value: string, options: string[][], onchange: (value: string) => void)}
	<label class="grid min-w-0 text-sm text-faded">
		{label}
		<select class="field" {value} onchange={({ currentTarget }) => onchange(currentTarget.value)}>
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
				<input
					class="field"
					value={character.name}
					onchange={({ currentTarget }) => set(['name'], currentTarget.value.trim() || character.name)}
				/>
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
</section>
