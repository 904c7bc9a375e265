<script lang="ts">
	import { nameOf } from '$lib/speech/cast/cast';
	import type { BilledScene } from '$lib/speech/stage/playbill';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { playTitle } from '$lib/ui/parts/format';
	import { getSession } from '$lib/ui/session';

	const { scene }: { scene: BilledScene } = $props();
	const session = getSession();

	function wants({ actor, costume, hasCostume }: BilledScene['parts'][number]): string {
		const name = session.game.ctx.data.items[costume]?.name ?? 'costume';
		return [!actor && 'an actor', !hasCostume && `the ${name}`].filter(Boolean).join(' and ');
	}
</script>

<section>
	<div class="mb-2 rounded-sm bg-paper p-[6px] text-ink">
		<div class="border-4 border-double border-ink/70 px-[12px] py-4 text-center">
			<h3 class="text-2xl leading-none font-bold tracking-wide uppercase">{playTitle(scene.play)}</h3>
			<p class="speaker mt-2">Act {scene.act} · Scene {scene.scene}</p>
			<p class="text-xl italic">{scene.title}</p>
			<ul class="mx-auto mt-3 max-w-sm space-y-1.5 border-t border-ink/40 pt-3 text-left">
				{#each scene.parts as part, place (place)}
					<li>
						<p class="flex flex-wrap items-baseline gap-x-1.5">
							<b>{part.role}</b>
							<span class="grow border-b border-dotted border-ink/60"></span>
							{part.actor === 'woodcutter'
								? 'You'
								: part.actor
									? nameOf(session.game.ctx.data.cast, part.actor)
									: 'Nobody yet'}
						</p>
						{#if wants(part)}<p class="text-sm leading-none text-red-900 italic">
								Missing {wants(part)}
							</p>{/if}
					</li>
				{/each}
			</ul>
		</div>
	</div>
	{#if scene.due}
		<ActionButton
			command={{ do: 'perform', storylet: scene.storylet, cast: scene.cast }}
			primary
			class="w-full"
			ondone={closePanel}
		>
			Raise the curtain
		</ActionButton>
		{#if scene.parts.some(({ actor }) => !actor)}
			<p class="note mt-1">A part can be played by a neighbour who is here, by Maud, or by a mannequin.</p>
		{/if}
	{:else}
		<p class="note">The story has not reached this scene yet.</p>
	{/if}
</section>
