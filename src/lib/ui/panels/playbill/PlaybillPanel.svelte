<script lang="ts">
	import type { Cast } from '$lib/speech/stage/casting';
	import { t, tIn } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/runtime/session';
	import { readPlaybill } from '$lib/runtime/views/panels/playbill';
	import Bill from './Bill.svelte';

	const session = getSession();
	const wishes: Record<string, Cast> = $state({});
	const { scenes, performers } = $derived(session.read(readPlaybill, wishes));
</script>

<div class="space-y-6">
	{#each scenes as scene (scene.storylet)}<Bill
			{scene}
			oncast={(cast) => (wishes[scene.storylet] = cast)}
		/>{/each}
	<section>
		<h3 class="heading">{t('Monologues')}</h3>
		<p class="note mb-2">{t('One voice and no costume. Anyone near enough will hear.')}</p>
		<ul class="space-y-1.5">
			{#each performers as { id, name, fresh } (id)}
				<li>
					<ActionButton
						command={{ do: 'perform', performer: id }}
						class="w-full flex-wrap justify-between gap-y-0"
						ondone={closePanel}
					>
						{id === 'woodcutter' ? t('Give a monologue') : t('Ask {name} for one', { name })}
						<span class="note">
							{fresh
								? tIn('monologues', '{count} unheard', { count: fresh })
								: tIn('monologues', 'all heard')}
						</span>
					</ActionButton>
				</li>
			{:else}
				<li>{t('Nobody here has one ready.')}</li>
			{/each}
		</ul>
	</section>
</div>
