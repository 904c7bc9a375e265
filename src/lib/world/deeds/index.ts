import { deedSystem } from './deeds';

export const systems = [deedSystem];
