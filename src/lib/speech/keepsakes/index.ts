export { data } from './data';
