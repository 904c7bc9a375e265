<script lang="ts">
	import type { SkillView } from '$lib/character/views/skills';
	import { t, tIn } from '$lib/language';
	import Meter from '$lib/ui/parts/Meter.svelte';

	const { skills }: { skills: SkillView[] } = $props();

	function reading({ rank, rust, charge }: SkillView): string {
		const notes = [
			t('rank {rank}', { rank }),
			rust > 0 && t('{ranks} out of practice', { ranks: rust }),
			charge < 0.9 && tIn('skill', 'just used')
		];
		return notes.filter(Boolean).join(', ');
	}
</script>

<ul class="grid grid-cols-1 gap-x-8 gap-y-2 @lg:grid-cols-2">
	{#each skills as skill (skill.id)}
		<li>
			<Meter
				label={t(skill.name)}
				value={skill.rank}
				max={skill.nextFork ?? skill.rank}
				text={reading(skill)}
			/>
		</li>
	{:else}
		<li class="note">{t('Whatever you do, you will get better at.')}</li>
	{/each}
</ul>
