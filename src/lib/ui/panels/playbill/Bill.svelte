<script lang="ts">
	import type { Cast } from '$lib/speech/stage/casting';
	import { t, tIn, verbatim } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { playTitle } from '$lib/story/titles';
	import type { BilledPart, Poster } from '$lib/runtime/views/panels/playbill';
	import { actAndScene } from '../book/wording';
	import Costumed from './Costumed.svelte';

	const { scene, oncast }: { scene: Poster; oncast: (cast: Cast) => void } = $props();
	const id = $props.id();
	let touched = $state('');
	const open = $derived(scene.due ? scene.parts.filter(({ keptFor }) => !keptFor) : []);
	const casting = $derived(open.find(({ role }) => role === touched) ?? open[0]);
</script>

{#snippet credit({ role, actor, costume, hasCostume, billing, isThemselves }: BilledPart)}
	<Costumed {actor} {role} {costume} {isThemselves} class="h-[92px] {hasCostume ? '' : 'opacity-40'}" />
	<b class="mt-1 block">{t(role)}</b>
	<span class="block text-sm">{billing}</span>
{/snippet}

<section>
	<div class="on-paper rounded-sm bg-bark p-[5px] text-paper">
		<div class="border-4 border-double border-paper/70 px-[6px] py-3 text-center">
			<h3 class="text-xl leading-none font-bold tracking-wide uppercase">{t(playTitle(scene.play))}</h3>
			<p class="mt-1 leading-tight">{actAndScene(scene)}: <i>{t(scene.title)}</i></p>
			<ul
				class="mt-2 flex flex-wrap justify-center gap-[2px] leading-tight"
				aria-label={tIn('of a play', 'Cast')}
			>
				{#each scene.parts as part, place (place)}
					<li class="max-w-28 min-w-min flex-[1_1_4.2rem]">
						{#if open.includes(part)}
							<button
								type="button"
								class="w-full cursor-pointer rounded-lg border-2 border-dotted border-line p-[3px] aria-pressed:border-solid aria-pressed:border-ember aria-pressed:bg-ember/10"
								aria-pressed={part === casting}
								onclick={() => (touched = part.role)}
							>
								{@render credit(part)}
							</button>
						{:else}
							<div class="p-[5px]">{@render credit(part)}</div>
						{/if}
					</li>
				{/each}
			</ul>
			{#each scene.parts.filter(({ missing }) => missing) as part, place (place)}
				<p class="mt-1 text-sm leading-tight text-danger italic">
					{t('{role}: missing {things}', { role: part.role, things: verbatim(part.missing) })}
				</p>
			{/each}
		</div>
	</div>
	{#if casting?.choices.length}
		<p {id} class="heading mt-3 mb-1">{t('Who plays the {role}?', { role: casting.role })}</p>
		<div class="flex flex-wrap gap-[4px]" role="group" aria-labelledby={id}>
			{#each casting.choices as { actor, billing, cast } (actor)}
				<button
					type="button"
					class="btn max-w-28 min-w-fit flex-[1_1_2.8rem] flex-col gap-0 p-[3px] text-xs"
					aria-pressed={actor === casting.actor}
					onclick={() => oncast(cast)}
				>
					<Costumed {actor} role={casting.role} costume={casting.costume} class="h-[68px]" />
					{billing}
				</button>
			{/each}
		</div>
	{/if}
	{#if scene.due}
		<ActionButton
			command={{ do: 'perform', storylet: scene.storylet, cast: scene.cast }}
			primary
			class="sticky bottom-0 mt-3 w-full"
			ondone={closePanel}
		>
			{t('Raise the curtain')}
		</ActionButton>
		{#if casting}<p class="note mt-1">{t('Any neighbour you have met will come when called.')}</p>{/if}
	{:else}
		<p class="note mt-2">{t('The story has not reached this scene yet.')}</p>
	{/if}
</section>
