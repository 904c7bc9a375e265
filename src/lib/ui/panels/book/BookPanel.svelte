<script lang="ts">
	import { book, type BookEntry } from '$lib/speech/views';
	import { openPanel } from '$lib/ui/parts/panel';
	import { playTitle } from '$lib/ui/parts/format';
	import { getSession } from '$lib/ui/session';
	import Transcript from './Transcript.svelte';

	const CHAPTERS: [BookEntry['kind'], string][] = [
		['tale', 'Tales'],
		['scene', 'Plays'],
		['monologue', 'Monologues']
	];
	const session = getSession();
	const entries = $derived(book(session.game.ctx));
	const opened: Record<string, boolean> = $state({});
</script>

<div class="space-y-6">
	{#if session.game.fact('visited.stage')}
		<button type="button" class="btn" onclick={() => openPanel('playbill')}>See the playbill</button>
	{/if}
	{#each CHAPTERS.filter(([kind]) => entries.some((entry) => entry.kind === kind)) as [kind, heading] (kind)}
		<section>
			<h3 class="heading">{heading}</h3>
			{#each entries.filter((entry) => entry.kind === kind) as { storylet, title, times, scene } (storylet)}
				<details class="border-b border-line" bind:open={opened[storylet]}>
					<summary class="min-h-[44px] py-2.5 marker:text-ember">
						<span class="text-lg">{title}</span>
						<span class="note">
							{#if scene}{playTitle(scene.play)}, act {scene.act}, scene {scene.scene}{/if}
							{#if times > 1}(heard {times} times){/if}
						</span>
					</summary>
					{#if opened[storylet]}<Transcript {storylet} />{/if}
				</details>
			{/each}
		</section>
	{:else}
		<p class="note">
			The pages are blank. Every tale you finish by the fire, and all that is played on the stage, is kept
			here.
		</p>
	{/each}
</div>
