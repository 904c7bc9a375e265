<script lang="ts">
	import { counted } from '$lib/kernel/wording';
	import { notebookView } from '$lib/runtime/views/panels/notes';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { getSession } from '$lib/runtime/session';
	import { keepFocus } from '../parts/keep-focus';
	import Birthday from './Birthday.svelte';
	import Reminder from './Reminder.svelte';

	/** A long list is folded, so that what comes after it can be reached. */
	const FIRST_SHOWN = 8;

	const session = getSession();
	// Read once, so that a note is seen to be struck out before it goes.
	const { notes, player } = session.read(notebookView);
	const kept = $derived(session.read(notebookView).notes.map(({ key }) => key));
	let all = $state(false);

	const when = (daysAgo: number): string =>
		['today', 'yesterday'][daysAgo] ?? `${counted(daysAgo, 'day')} ago`;
</script>

<div class="mx-auto grid max-w-xl grid-cols-1 gap-6 outline-none" {@attach keepFocus}>
	<div class="notebook">
		<h3 class="text-xl font-bold">Concerning {player || 'the woodcutter'}</h3>
		<ul aria-label="Notes" class="outline-none">
			{#each all ? notes : notes.slice(0, FIRST_SHOWN) as { key, text, daysAgo } (key)}
				<li class="flex items-start outline-none">
					{#if kept.includes(key)}
						<p class="min-w-0 grow">
							{text} <span class="inline-block text-xs leading-none text-faded">{when(daysAgo)}</span>
						</p>
						<ActionButton
							command={{ do: 'strike_note', key }}
							class="btn-quiet my-[calc((var(--rule)-44px)/2)] shrink-0 p-0 text-faded"
							aria-label="Strike out: {text}"
							confirm="Strike this out? It will be forgotten for good. “{text}”"
						>
							<Icon name="close" size={16} />
						</ActionButton>
					{:else}
						<p class="min-w-0">
							<span class="sr-only">Struck out:</span> <s class="decoration-ember decoration-2">{text}</s>
						</p>
					{/if}
				</li>
			{:else}
				<li><p>Nothing yet. Pencil sharpened.</p></li>
			{/each}
		</ul>
	</div>
	{#if !all && notes.length > FIRST_SHOWN}
		<button type="button" class="btn" onclick={() => (all = true)}>Earlier notes</button>
	{/if}
	<p class="note -mt-3">
		What you tell Maud about your own days is written here, and kept with your game. Whatever you strike out,
		she forgets.
	</p>
	<Birthday />
	<Reminder />
</div>

<style>
	/* Ruled paper with a red margin, and the holes of a wire binding along its top. */
	.notebook {
		--rule: 1.9rem;
		padding: calc(var(--rule) + 4px) 0 var(--rule) 34px;
		min-height: calc(7 * var(--rule));
		border-radius: 4px 4px 10px 10px;
		background:
			radial-gradient(circle, #241a1c 4px, #0000 5px) 0 0 / 24px 26px round no-repeat,
			linear-gradient(90deg, #0000 24px, #c8502a88 0 25.5px, #0000 0),
			repeating-linear-gradient(#0000 0 calc(var(--rule) - 1px), #5277ad44 0 var(--rule)),
			var(--color-raised);
		box-shadow: 0 1px 4px #241a1c66;
		font-size: min(var(--text-lg), 9vw);
	}

	.notebook :is(h3, li) {
		line-height: var(--rule);
	}

	.notebook p {
		color: var(--color-moon);
		font-style: italic;
	}

	.notebook li + li {
		margin-top: var(--rule);
	}
</style>
