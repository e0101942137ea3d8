import type { Meta, StoryObj } from '@storybook/react-vite';
import DeleteFileDemo from './demos/delete-file';
import deleteFileSource from './demos/delete-file?raw';
import DeleteProjectDemo from './demos/delete-project';
import deleteProjectSource from './demos/delete-project?raw';
import DocumentEditorDemo from './demos/document-editor';
import documentEditorSource from './demos/document-editor?raw';
import EditMemberDemo from './demos/edit-member';
import editMemberSource from './demos/edit-member?raw';
import UploadConflictsDemo from './demos/upload-conflicts';
import uploadConflictsSource from './demos/upload-conflicts?raw';
import ImportContactsDemo from './demos/import-contacts';
import importContactsSource from './demos/import-contacts?raw';
import { asTest, click, closed, demo, failed, fill, opened, shows } from './support/play';

export default { title: 'Dialogs' } as Meta;

export const DeleteFile: StoryObj = {
  ...demo(DeleteFileDemo, deleteFileSource),
  play: asTest(async () => {
    await click('Delete Budget.xlsx');
    await opened('Delete Budget.xlsx?');
    await click('Delete');
    await closed();
    await click('Delete Minutes.docx');
    await click('Delete');
    await closed();
    await click('Delete Roadmap.pdf');
    await click('Delete');
    await shows('There are no files.');
    await closed();
  }),
};

export const DeleteProject: StoryObj = {
  ...demo(DeleteProjectDemo, deleteProjectSource),
  play: asTest(async () => {
    await click('Delete project');
    await opened('Delete storefront?');
    await fill(/storefront/, 'storefront');
    await click('Delete');
    await failed('still running');
    await click('Delete');
    await shows('The project was deleted.');
    await closed();
  }),
};

export const DocumentEditor: StoryObj = {
  ...demo(DocumentEditorDemo, documentEditorSource),
  play: asTest(async () => {
    await click('Rename');
    await opened('Rename');
    await fill('Name', 'Notes');
    await click('OK');
    await closed();
    await click('Close');
    await opened('Save your changes?');
    await click('Save');
    await opened('Notes was saved');
    await click('OK');
    await closed();
  }),
};

export const EditMember: StoryObj = {
  ...demo(EditMemberDemo, editMemberSource),
  play: asTest(async () => {
    await click('Edit Support desk');
    await opened('Edit member');
    await fill('Email', 'sales@example.com');
    await click('Save');
    await shows('That address is in use.');
    await fill('Email', 'desk@example.com');
    await click('Administrator', 'checkbox');
    await click('Save');
    await shows('Support desk, administrator');
    await closed();
  }),
};

export const UploadConflicts: StoryObj = {
  ...demo(UploadConflictsDemo, uploadConflictsSource),
  play: asTest(async () => {
    await click('Upload');
    await opened(/logo/);
    await click('Replace');
    await opened(/cover/);
    await click('Keep both');
    await opened(/terms/);
    await click('Skip');
    await shows('Skipped');
    await closed();
  }),
};

export const ImportContacts: StoryObj = {
  ...demo(ImportContactsDemo, importContactsSource),
  play: asTest(async () => {
    await click('Import contacts.csv');
    await shows('1280 rows are ready.');
    await opened('Import contacts.csv?');
    await click('Import');
    await shows('You have 1280 contacts.');
    await closed();
  }),
};
