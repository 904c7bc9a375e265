<script lang="ts">
	import type { Edit } from '../find/search';
	import { getStudio } from '../studio.svelte';
	import AddToCast from './AddToCast.svelte';
	import CharacterForm from './CharacterForm.svelte';
	import { charactersIn } from './characters';
	import Likeness from './Likeness.svelte';
	import { strangersIn } from './strangers';

	const studio = getStudio();
	const characters = $derived(charactersIn(studio.drafts.files));
	const character = $derived(characters.find(({ id }) => id === studio.dressing) ?? characters[0]);
	const { replacements } = studio;
	let name = $state('');
	let said = $state('');
	let made: Edit[] | undefined = $state.raw();

	function change(message: string, edits: Edit[]): void {
		said = message;
		made = edits;
		if (edits.length) replacements.make(edits);
	}

	function add(event: SubmitEvent): void {
		event.preventDefault();
		if (studio.addCharacter(name)) name = '';
	}
</script>

<div class="space-y-3 p-4">
	<h2 class="heading">Your cast</h2>
	<form class="flex gap-2" onsubmit={add}>
		<input
			class="field"
			aria-label="New character's name"
			placeholder="A new character's name"
			required
			bind:value={name}
		/>
		<button class="btn btn-primary shrink-0">Add</button>
	</form>
	<div class="flex flex-wrap gap-2 empty:hidden">
		{#each characters as other, index (index)}
			<button
				type="button"
				class="btn py-1 pl-1 text-sm"
				aria-pressed={other === character}
				onclick={() => (studio.dressing = other.id)}
			>
				<Likeness character={other} class="size-9" />{other.name}
			</button>
		{/each}
		{#each strangersIn(studio.report) as stranger (stranger)}<AddToCast name={stranger} />{/each}
	</div>
	<div class="flex items-center justify-between gap-2 text-sm">
		<p role="status" class="text-faded">{said}</p>
		{#if made && made === replacements.done.at(-1)}
			<button
				type="button"
				class="link min-h-[44px] shrink-0"
				onclick={() => (said = replacements.undo('It is undone.'))}
			>
				Undo
			</button>
		{/if}
	</div>
	{#if character}
		<CharacterForm {character} onchange={change} />
	{:else}
		<p class="note">A name is enough to make a speaker. They are given a puppet, which you can dress here.</p>
	{/if}
</div>
