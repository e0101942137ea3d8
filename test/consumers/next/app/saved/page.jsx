'use client';

export { default } from '../../examples/saved-wizard';
