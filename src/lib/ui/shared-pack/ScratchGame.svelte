<script lang="ts">
	import { t } from '$lib/language';
	import { titleOf } from '$lib/story/titles';
	import GamePage from '$lib/ui/play/GamePage.svelte';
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

<GamePage>
	<header class="flex shrink-0 items-center gap-2 border-b border-line bg-bark px-2 text-[16px]">
		<span class="text-faded max-w-[40%] shrink-0 leading-none">{t('Scratch game')}</span>
		<select
			class="field min-w-0 grow border-0"
			aria-label={t('Hear a story now')}
			disabled={!session.storyReady}
			onchange={({ currentTarget }) => hear(currentTarget)}
		>
			<option value="">{t('Hear a story now…')}</option>
			{#each tellingsOf(pack) as storylet (storylet.id)}<option value={storylet.id}>
					{t(titleOf(storylet))}
				</option>{/each}
		</select>
		<button type="button" class="btn btn-quiet shrink-0" onclick={() => location.reload()}>
			{t('Done')}
		</button>
	</header>
</GamePage>
