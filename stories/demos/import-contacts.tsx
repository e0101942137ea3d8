import { useState } from 'react';
import {
  ConfirmProvider,
  Field,
  StepForm,
  useWizard,
  type Flow,
  type StepProps,
} from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

type Table = { columns: string[]; rows: string[][] };
type Mapping = { name: number; email: number };

async function importContacts(flow: Flow) {
  const { columns, rows } = await flow.step('file', Upload, {}, { submit: readTable });
  const mapping = await flow.step(
    'columns',
    Columns,
    { columns, count: rows.length },
    { validate },
  );
  const contacts = rows.map((row) => ({ name: row[mapping.name], email: row[mapping.email] }));
  await flow.commit(
    'import',
    async ({ idempotencyKey, setProgress }) => {
      for (let start = 0; start < contacts.length; start += 100) {
        setProgress(start / contacts.length);
        // Each batch has a key of its own, so a Retry imports no contact twice.
        await saveBatch(contacts.slice(start, start + 100), `${idempotencyKey}-${start}`);
      }
    },
    { strict: true },
  );
  return contacts.length;
}

const Upload = ({ step }: StepProps<{ file?: File }>) => (
  <StepForm step={step} title="Choose a file">
    <Field
      name="file"
      label="CSV file"
      type="file"
      accept=".csv"
      hint="Without a file, a sample of 1280 rows is used."
    />
  </StepForm>
);

function Columns({
  step,
  columns,
  count,
}: StepProps<Mapping> & { columns: string[]; count: number }) {
  const options = columns.map((label, value) => ({ label, value }));
  return (
    <StepForm step={step} title="Match the columns" nextLabel={`Import ${count} contacts`}>
      <Field name="name" label="Name" options={options} defaultValue={0} />
      <Field name="email" label="Email" options={options} defaultValue={1} />
    </StepForm>
  );
}

const validate = ({ name, email }: Mapping) => ({
  email: name === email ? 'The name has that column already.' : undefined,
});

/** Stands in for your server or your CSV parser. It does not understand quoted commas. */
async function readTable({ file }: { file?: File }): Promise<Table> {
  const sample = Array.from({ length: 1280 }, (_, n) => `Shop ${n},shop${n}@example.com,Bergen`);
  const lines = file ? (await file.text()).split(/\r?\n/) : ['Company,Address,City', ...sample];
  const [columns = [], ...rows] = lines.filter(Boolean).map((line) => line.split(','));
  if (columns.length < 2 || !rows.length)
    throw new Error('The file needs two columns, and a row below their names.');
  return { columns, rows };
}

/** Stands in for your server, which ignores a key that it has seen. */
const batches = new Map<string, object[]>();
async function saveBatch(contacts: object[], key: string) {
  await new Promise((done) => setTimeout(done, 150));
  if (!batches.has(key)) batches.set(key, contacts);
}

const outline = [
  { id: 'file', label: 'File' },
  { id: 'columns', label: 'Columns' },
];

function Contacts() {
  const runWizard = useWizard();
  const [total, setTotal] = useState(0);

  async function startImport() {
    const count = await runWizard(importContacts, { title: 'Import contacts', outline });
    if (count) setTotal((before) => before + count);
  }

  return (
    <section className="card">
      <h1>Contacts</h1>
      <p role="status">You have {total} contacts.</p>
      <button className="button" onClick={startImport}>
        Import
      </button>
    </section>
  );
}

export default function App() {
  return (
    <ConfirmProvider>
      <Contacts />
    </ConfirmProvider>
  );
}
