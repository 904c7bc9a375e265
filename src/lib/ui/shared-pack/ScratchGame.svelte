<script lang="ts">
	import { titleOf } from '$lib/story/titles';
	import PlayScreen from '$lib/ui/play/PlayScreen.svelte';
	import Safety from '$lib/ui/safety/Safety.svelte';
	import { provideSession } from '$lib/runtime/session';
	import type { SharedPack } from './open-link';
	import { tellingsOf } from './tellings';

	const { pack }: { pack: SharedPack } = $props();
	const session = provideSession();

	async function hear(menu: HTMLSelectElement): Promise<void> {
		const id = menu.value;
		menu.value = '';
		if (session.view.cutscene) await session.send({ do: 'skip' });
		await session.rehearse(id);
	}
</script>

<div class="flex h-dvh flex-col">
	<header
		class="flex shrink-0 items-center gap-2 border-b border-line bg-bark px-2 pt-[env(safe-area-inset-top)] text-[16px]"
	>
		<span class="shrink-0 text-faded">Scratch game</span>
		<select
			class="field min-w-0 grow border-0"
			aria-label="Hear a story now"
			disabled={!session.storyReady}
			onchange={({ currentTarget }) => hear(currentTarget)}
		>
			<option value="">Hear a story now…</option>
			{#each tellingsOf(pack) as storylet (storylet.id)}<option value={storylet.id}>
					{titleOf(storylet)}
				</option>{/each}
		</select>
		<button type="button" class="btn btn-quiet shrink-0" onclick={() => location.reload()}>Done</button>
	</header>
	<!-- The game takes the screen's height, and here has what the bar leaves. -->
	<div class="relative min-h-0 grow contain-layout [&_.h-dvh]:h-full [&>main]:h-full">
		<svelte:boundary onerror={(error) => session.crash(error)}><PlayScreen /></svelte:boundary>
	</div>
</div>
<Safety />
